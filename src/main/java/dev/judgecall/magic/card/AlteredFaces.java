package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.CardDefinition;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The faces that a way of casting makes of a printed one. */
public final class AlteredFaces {
    private static final Pattern PROTOTYPE = Pattern.compile("(?i)prototype (\\{\\S+}) \\S+ (\\d+)/(\\d+)");
    private static final Pattern BRACKETED = Pattern.compile(" ?\\[[^]\\n]*]");
    private static final Pattern TARGET = Pattern.compile("\\b([Tt])arget\\b");

    private AlteredFaces() {}

    /** A permanent keeps the values of a prototype (718.3b), and a change of text ends with the spell. */
    public static Face of(Face face, List<String> with, boolean spell) {
        CardDefinition.Builder values = CardDefinition.builder();
        Matcher prototype = PROTOTYPE.matcher(face.text());
        if (with.contains("prototype") && prototype.find()) {
            values.cost(prototype.group(1)).power(prototype.group(2)).toughness(prototype.group(3));
        } else if (spell && with.contains("overload")) {
            values.text(
                    TARGET.matcher(face.text()).replaceAll(word -> word.group(1).equals("T") ? "Each" : "each"));
        } else if (spell && with.contains("cleave")) {
            values.text(BRACKETED.matcher(face.text()).replaceAll(""));
        } else {
            return face;
        }
        return Faces.overridden(face, null, values.build());
    }
}
