/**
 * This package generates the synthetic sample, a range of server hard drives with its order
 * history.
 */
package planbook.templates.shaping.sample;
