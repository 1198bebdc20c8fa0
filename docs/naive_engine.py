#!/usr/bin/env python3
"""An adapter for `judgecall conform`, round a deliberately naive engine.

The engine makes one pass over the printed values and the counters, and reads no
rules text. To score your own, keep `main` and replace `rule_on`.
"""

import json
import sys
from typing import Any

Json = dict[str, Any]


def number(printed: object) -> int:
    """A printed number, with * and the like as 0."""
    return printed if isinstance(printed, int) else 0


def check_permanent(card: Json, controller: str, applied: set[str]) -> Json:
    """Returns what becomes of one permanent, and adds the rules that apply to it."""
    kinds = card.get("type", "").lower()
    counters = card.get("counters", {})
    bonus = counters.get("+1/+1", 0) - counters.get("-1/-1", 0)
    toughness = number(card.get("toughness")) + bonus
    rule = None
    if "creature" in kinds and toughness <= 0:
        rule = "704.5f"
    elif "creature" in kinds and card.get("damage", 0) >= toughness:
        rule = "704.5g"
    elif "planeswalker" in kinds and counters.get("loyalty", card.get("loyalty")) == 0:
        rule = "704.5i"
    elif "aura" in kinds and "attachedTo" not in card:
        rule = "704.5m"
    if rule:
        applied.add(rule)
        return {"zone": "gone" if card.get("token") else "graveyard", "in": controller}
    creature = "creature" in kinds
    return {
        "zone": "battlefield",
        "controller": controller,
        "counters": counters,
        "damage": card.get("damage", 0),
        "attachedTo": card.get("attachedTo"),
        "power": number(card.get("power")) + bonus if creature else None,
        "toughness": toughness if creature else None,
    }


def rule_on(scenario: Json) -> Json:
    """Returns the outcome in the shape of a `claim`, or says why it is skipped."""
    if scenario.get("game", "magic") != "magic" or scenario.get("actions"):
        return {"skip": "only bare state checks of Magic"}
    applied: set[str] = set()
    players, objects = {}, {}
    for player in scenario["players"]:
        life = player.get("life", 20)
        reasons = {
            "704.5a": life <= 0,
            "704.5b": player.get("drewFromEmptyLibrary", False),
            "704.5c": player.get("counters", {}).get("poison", 0) >= 10,
        }
        applied.update(rule for rule, holds in reasons.items() if holds)
        players[player["name"]] = {"life": life, "lost": any(reasons.values())}
        for permanent in player.get("battlefield", []):
            printed = scenario.get("cards", {}).get(permanent.get("card"), {})
            objects[permanent["id"]] = check_permanent(
                printed | permanent, player["name"], applied
            )
    left = [name for name, player in players.items() if not player["lost"]]
    return {
        "status": "settled" if len(left) > 1 else "over",
        "result": "ongoing" if len(left) > 1 else "win" if left else "draw",
        "winners": left if len(left) == 1 else [],
        "players": players,
        "objects": objects,
        "stack": [],
        "rules": sorted(applied),
        "passes": [sorted(applied)] if applied else [],
    }


def main() -> None:
    """One line in, one line out. Without the flush, the answer would never arrive."""
    for line in sys.stdin.buffer:
        print(json.dumps(rule_on(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
