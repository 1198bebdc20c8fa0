package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Ask;

/** The rule under which each kind of question is asked. */
public final class QuestionRules {
    private QuestionRules() {}

    public static String of(Ask<?> ask) {
        return switch (ask.kind()) {
            case "legend" -> "704.5j";
            case "commander" -> "903.9";
            case "replacement" -> "616.1";
            case "prevent" -> "615.7";
            case "order" -> "603.3b";
            case "targets" -> "115.1";
            case "protector" -> "310.9a";
            case "sector" -> "704.5u";
            case "defender" -> "508.4";
            case "discard" -> "701.9b";
            case "sacrifice" -> "701.21a";
            case "assign" -> "510.1";
            case "timestamps" -> "613.7m";
            case "modes" -> "700.2";
            case "divide" -> "601.2d";
            case "face", "with", "cost" -> "601.2b";
            case "pay" -> "601.2h";
            case "copy" -> "707.2";
            case "mutate" -> "702.140c";
            default -> "608.2d";
        };
    }
}
