package dev.judgecall.magic.object;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Players who win together and share life and poison. A player with no team-mates is a team of one. */
public final class Team {
    private final @Nullable String name;
    private final List<Player> members = new ArrayList<>();
    private final long startingLife;
    private long life;

    public Team(@Nullable String name, long startingLife, long life) {
        this.name = name;
        this.startingLife = startingLife;
        this.life = life;
    }

    public @Nullable String name() {
        return name;
    }

    public List<Player> members() {
        return members;
    }

    public long startingLife() {
        return startingLife;
    }

    public long life() {
        return life;
    }

    public void life(long total) {
        life = total;
    }
}
