package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.position.Zone;

/** Where something goes, and how it arrives. */
public record StatedDestination(Zone zone, Placement placement) {}
