package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.position.Zone;

/** A zone, and whose objects in it. */
public record WhoseZone(Zone zone, Filter whose) {}
