/**
 * The user's private folder, and the command that starts another Java process.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.daemon.home;
