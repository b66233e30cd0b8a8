/** This package generates the synthetic sample workbook: a chip maker with ten products. */
package planbook.templates.promising.sample;
