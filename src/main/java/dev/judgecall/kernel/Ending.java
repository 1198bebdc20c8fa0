package dev.judgecall.kernel;

import java.util.List;

/** How a game ended. With no winners it is a draw. */
public record Ending(List<String> winners) {}
