/** This package offers the promising model to the catalog, with its schema, tasks and sample. */
package planbook.templates.promising;
