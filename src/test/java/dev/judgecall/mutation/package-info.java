/** Measures how many small faults in the DRL the scenarios catch. It is run by hand; see scenarios/README.md. */
@NullMarked
package dev.judgecall.mutation;

import org.jspecify.annotations.NullMarked;
