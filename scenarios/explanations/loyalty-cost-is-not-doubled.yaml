title: A loyalty cost is not doubled
note: A cost is no effect (614.16).
source: CR 614.16
tags: [explanations]
cards:
  Rich Season: {type: Enchantment, text: "If an effect would put one or more counters on a permanent you control, it puts twice that many of those counters on that permanent instead."}
  Wandering Sage: {type: Planeswalker — Sage, loyalty: 3, text: "+1: You gain 1 life.\n−3: You gain 5 life."}
players:
  - name: Ann
    battlefield: [Rich Season, Wandering Sage]
  - name: Bob
actions:
  - activate: {player: Ann, object: wandering-sage}
expect:
  status: settled
  objects: {wandering-sage: {counters: {loyalty: 4}}}
