/** Each class here runs one task, from checked input to result sheets. */
package planbook.templates.shaping.task;
