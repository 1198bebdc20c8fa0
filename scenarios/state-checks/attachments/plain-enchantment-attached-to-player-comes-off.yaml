title: A plain enchantment attached to a player comes off
note: It is no Aura, Equipment or Fortification, so 704.5p unattaches it and it stays.
source: CR 704.5p
tags: [state-checks, attachments]
cards:
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
players:
  - name: Ann
    battlefield:
      - {id: charm, card: Quiet Vigil, attachedTo: Bob}
  - name: Bob
expect:
  status: settled
  objects: {charm: {zone: battlefield, attachedTo: null}}
  passes: [["704.5p"]]
