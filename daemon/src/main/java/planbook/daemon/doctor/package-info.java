/**
 * The checks that the command doctor runs.
 *
 * <p>May use {@code daemon.addin}, {@code daemon.home}, {@code daemon.http} and {@code
 * daemon.worker}.
 */
package planbook.daemon.doctor;
