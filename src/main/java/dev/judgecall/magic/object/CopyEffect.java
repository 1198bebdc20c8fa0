package dev.judgecall.magic.object;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.Until;

/** A copy effect on a permanent, with the values that it gives (707.2). */
public record CopyEffect(Face face, Until until, Player controller) {}
