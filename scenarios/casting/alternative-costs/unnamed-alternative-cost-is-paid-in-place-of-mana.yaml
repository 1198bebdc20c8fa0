title: An unnamed alternative cost is paid in place of mana
note: No mana is spent (118.9).
source: CR 118.9
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  Costly Denial: {type: Instant, cost: "{3}{U}{U}", text: "You may pay 1 life and exile a blue card from your hand rather than pay this spell's mana cost.\nYou gain 5 life."}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: pitch, card: Costly Denial}
      - {id: deny, card: Flat Denial}
    mana: {G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: pitch, with: [alternative]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    deny: {zone: exile}
  players:
    Ann: {life: 24, mana: {G: 1}}
  unread: []
