title: The loyalty that a planeswalker enters with is doubled
note: It enters with them through a replacement effect (306.5b), and that is an effect (614.16).
source: CR 306.5b, 614.16
tags: [explanations]
cards:
  Rich Season: {type: Enchantment, text: "If an effect would put one or more counters on a permanent you control, it puts twice that many of those counters on that permanent instead."}
  Wandering Sage: {type: Planeswalker — Sage, cost: "{2}{W}", loyalty: 3, text: "+1: You gain 1 life."}
players:
  - {name: Ann, battlefield: [Rich Season], hand: [Wandering Sage]}
  - name: Bob
actions:
  - cast: {player: Ann, object: wandering-sage}
  - resolve: all
expect:
  objects: {wandering-sage: {counters: {loyalty: 6}}}
