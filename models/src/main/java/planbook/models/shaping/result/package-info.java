/**
 * This package holds the checked plan: this week's recommendations with their gains, and the
 * projection of later weeks.
 */
package planbook.models.shaping.result;
