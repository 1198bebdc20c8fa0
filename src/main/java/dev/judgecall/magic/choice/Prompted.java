package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Ask;

/** What all of Magic's questions have in common. */
abstract class Prompted<T> implements Ask<T> {
    private final Prompt prompt;

    Prompted(Prompt prompt) {
        this.prompt = prompt;
    }

    @Override
    public final String kind() {
        return prompt.kind();
    }

    @Override
    public final String about() {
        return prompt.about();
    }

    @Override
    public final boolean isAbout(String name) {
        return name.equals(prompt.about()) || prompt.aliases().test(name);
    }

    @Override
    public final String player() {
        return prompt.player().id();
    }

    @Override
    public final String text() {
        return prompt.text().get();
    }
}
