/** These classes generate the sample workbook, and networks of other sizes for the benchmarks. */
package planbook.templates.network.sample;
