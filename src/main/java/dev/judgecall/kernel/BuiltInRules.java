package dev.judgecall.kernel;

import dev.judgecall.kernel.memory.MemoryPool;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The built-in rule bases. Each is loaded when it is first needed, and shared by all referees. */
public final class BuiltInRules {
    private static final Map<String, MemoryPool> WHOLE = new ConcurrentHashMap<>();
    private static final Map<String, MemoryPool> UNEXPLAINING = new ConcurrentHashMap<>();

    private BuiltInRules() {}

    /** Returns a game's rules, with or without those that only explain. */
    public static MemoryPool of(String game, boolean explains) {
        return explains
                ? WHOLE.computeIfAbsent(game, pack -> new MemoryPool(CompiledRules.load(pack)))
                : UNEXPLAINING.computeIfAbsent(game, pack -> new MemoryPool(CompiledRules.loadUnexplaining(pack)));
    }
}
