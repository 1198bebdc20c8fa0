/** Reading, writing and auditing documents from Java. */
@NullMarked
package dev.judgecall.format;

import org.jspecify.annotations.NullMarked;
