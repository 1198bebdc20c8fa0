/** What can go wrong with a position, a run or a house rule. Internal. */
@NullMarked
package dev.judgecall.kernel.fault;

import org.jspecify.annotations.NullMarked;
