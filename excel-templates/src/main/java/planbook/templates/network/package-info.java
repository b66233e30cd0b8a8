/** This package connects the network design model to its workbook. */
package planbook.templates.network;
