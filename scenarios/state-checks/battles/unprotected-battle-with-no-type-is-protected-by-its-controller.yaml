title: An unprotected battle with no type is protected by its controller
note: Rule 704.5x allows no other choice.
source: CR 704.5x
tags: [state-checks, battles]
cards:
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: fray, card: Roadside Fray}
  - name: Cat
expect:
  status: settled
  objects: {fray: {protector: Bob}}
  passes: [["704.5x"]]
