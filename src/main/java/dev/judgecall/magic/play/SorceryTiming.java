package dev.judgecall.magic.play;

import dev.judgecall.magic.object.Player;

/** The player could cast a sorcery now (307.1). The rules derive it while they examine a play. */
public record SorceryTiming(Player player) {}
