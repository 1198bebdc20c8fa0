title: A creature dies together with the one that shrinks it
note: >-
  Toughness is read before anything leaves (704.3), so the Cub goes by 704.5f although the Fiend dies too (704.5g).
source: CR 704.3, 704.5f, 704.5g
tags: [state-checks, passes]
cards:
  Mildew Fiend: {type: Creature — Horror, cost: "{2}{B}{B}", power: 3, toughness: 3, text: Other creatures get -1/-1.}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: fiend, card: Mildew Fiend, damage: 3}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
expect:
  status: settled
  objects: {fiend: {zone: graveyard}, cub: {zone: graveyard}}
  passes: [["704.5f", "704.5g"]]
