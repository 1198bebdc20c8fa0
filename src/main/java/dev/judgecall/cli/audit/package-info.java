/** What the audit command shows to people. */
@NullMarked
package dev.judgecall.cli.audit;

import org.jspecify.annotations.NullMarked;
