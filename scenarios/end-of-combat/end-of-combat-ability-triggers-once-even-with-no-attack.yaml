title: An end of combat ability triggers once, even with no attack
note: The step happens anyway (508.8), and later rounds of priority do not trigger it again (511.2).
source: CR 508.8, 511.2
tags: [end-of-combat]
cards:
  Recall Horn: {type: Artifact, cost: "{2}", text: "At end of combat, you gain 1 life."}
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
    battlefield:
      - {id: horn, card: Recall Horn}
    hand:
      - {id: salve, card: Cool Salve}
  - name: Bob
actions:
  - advance: end-of-combat
  - resolve: top
  - cast: {player: Ann, object: salve}
  - resolve: top
  - advance: end
expect:
  status: settled
  refused: []
  players: {Ann: {life: 24}}
