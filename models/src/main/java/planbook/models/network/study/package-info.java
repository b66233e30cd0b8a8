/** The study finds the optimal design, and compares it with simpler segmentation strategies. */
package planbook.models.network.study;
