/** This package offers the contracts model to the catalog, with its schema, tasks and sample. */
package planbook.templates.contracts;
