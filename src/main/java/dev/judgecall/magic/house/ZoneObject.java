package dev.judgecall.magic.house;

import dev.judgecall.magic.position.Zone;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** An object in a hand, a library, a graveyard, exile or the command zone. No rule sees an unknown card. */
@ClassReactive
public interface ZoneObject extends GameObject {
    /** Returns the zone, which every object that a rule matches has. */
    @Nullable
    Zone zone();
}
