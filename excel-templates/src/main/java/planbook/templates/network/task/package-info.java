/** The design task reads the input, runs the study and returns its report. */
package planbook.templates.network.task;
