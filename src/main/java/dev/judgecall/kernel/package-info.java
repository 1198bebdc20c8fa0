/** What any game needs: findings, passes, questions, events, salience bands, loop detection, the session. Internal. */
@NullMarked
package dev.judgecall.kernel;

import org.jspecify.annotations.NullMarked;
