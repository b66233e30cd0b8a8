/** Test helpers that know no model. Other modules get them from this module's test jar. */
package planbook.io.testing;
