/** The forms of the events that abilities wait for or replace. Internal. */
@NullMarked
package dev.judgecall.magic.text.event;

import org.jspecify.annotations.NullMarked;
