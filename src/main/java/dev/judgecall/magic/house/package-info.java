/**
 * What a house rule can match and do: read-only facts, and the findings that it inserts. Public API. Only the referee
 * implements these interfaces, and later releases may add methods to them.
 */
@NullMarked
package dev.judgecall.magic.house;

import org.jspecify.annotations.NullMarked;
