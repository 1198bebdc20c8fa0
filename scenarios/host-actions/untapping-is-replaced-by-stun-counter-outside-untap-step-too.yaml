title: Untapping is replaced by a stun counter outside the untap step too
note: Any untapping is replaced (122.1d); the other creature untaps (701.26b).
source: CR 122.1d, 701.26b
tags: [host-actions]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true, counters: {stun: 1}}
      - {id: bear, card: Bramble Bruin, tapped: true}
  - name: Bob
actions:
  - untap: [ox, bear]
expect:
  status: settled
  objects: {ox: {tapped: true, counters: {}}, bear: {tapped: false}}
