package dev.judgecall.judging.audit;

import dev.judgecall.CardData;
import dev.judgecall.judging.Definitions;
import dev.judgecall.judging.JudgedMagic;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules text of a position, for telling what a choice or a piece of unread text could affect. */
final class Texts {
    private static final CardDefinition BLANK = CardDefinition.builder().build();

    private final Position position;
    private final Definitions definitions;
    private final Map<String, List<Face>> faces = new HashMap<>();
    private final Map<String, ObjectState> objects = new HashMap<>();
    private final List<String> looseTexts = new ArrayList<>();

    /** Takes a position in normal form. */
    Texts(Position position, CardData cards) {
        this.position = position;
        definitions = new Definitions(position, cards);
        JudgedMagic.objects(position).forEach(object -> {
            String id = object.id();
            if (id != null) {
                objects.put(id, object);
            }
        });
        position.effects().forEach(effect -> looseTexts.add(effect.text()));
        position.delayed().forEach(trigger -> looseTexts.add(trigger.text()));
        Stream.concat(position.stack().stream(), position.triggers().stream())
                .forEach(entry -> Optional.ofNullable(entry.text()).ifPresent(looseTexts::add));
        position.actions().forEach(this::addEffects);
    }

    private List<Face> read(ObjectState object) {
        String card = Definitions.cardName(object);
        CardDefinition front = card == null ? BLANK : definitions.find(card).orElse(BLANK);
        List<Face> faces = new ArrayList<>(2);
        for (CardDefinition side = front; side != null; side = side.back()) {
            Face face = Faces.of(Objects.requireNonNullElse(side.name(), ""), side);
            boolean up = faces.isEmpty() != object.backFace();
            faces.add(up ? Faces.overridden(face, object.name(), object) : face);
        }
        return faces;
    }

    private void addEffects(Action action) {
        if (action instanceof Action.AddEffect add) {
            looseTexts.add(add.effect().text());
        } else if (action instanceof Action.Together together) {
            together.actions().forEach(this::addEffects);
        }
    }

    Position position() {
        return position;
    }

    /** Returns the objects as the position states them, by id. */
    Map<String, ObjectState> objects() {
        return objects;
    }

    /** Returns the abilities of all of an object's faces; none for a token that is made on the way. */
    List<Ability> abilities(String id) {
        return faces(id).stream().flatMap(face -> face.abilities().stream()).toList();
    }

    List<Face> faces(String id) {
        ObjectState object = objects.get(id);
        return object == null ? List.of() : faces.computeIfAbsent(id, first -> read(object));
    }

    /** Returns the texts of effects, delayed triggers and abilities on the stack. */
    List<String> looseTexts() {
        return looseTexts;
    }

    boolean mention(Pattern words) {
        Stream<String> printed = objects.keySet().stream()
                .flatMap(id -> faces(id).stream())
                .map(Face::text)
                .distinct();
        return Stream.concat(printed, looseTexts.stream())
                .anyMatch(text -> words.matcher(text).find());
    }
}
