/** The task runner and example workbooks of the tests. The daemon gets them from the test jar. */
package planbook.templates.testing;
