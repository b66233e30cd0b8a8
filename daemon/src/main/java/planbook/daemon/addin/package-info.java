/**
 * The Excel add-in's certificate, manifest and installation steps.
 *
 * <p>May use {@code daemon.home}.
 */
package planbook.daemon.addin;
