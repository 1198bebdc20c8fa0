title: Players without the space sculptor choose sectors first
note: Bob chooses before Ann, though she is the active player (704.5u).
source: CR 704.5u
tags: [state-checks, sectors-and-speed]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
expect:
  status: waiting
  question: {ask: sector, about: ox, player: Bob}
