title: A creature attached to another creature comes off
note: It becomes unattached and stays on the battlefield (704.5p).
source: CR 704.5p
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {cub: {zone: battlefield, attachedTo: null}}
  passes: [["704.5p"]]
