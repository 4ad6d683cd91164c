/**
 * Decides what a file establishes. {@code Run} walks through it, {@code CertificateCheck} judges
 * one certificate, and {@code Findings} draws the conclusions.
 */
@NullMarked
package pcndb.checker.verify;

import org.jspecify.annotations.NullMarked;
