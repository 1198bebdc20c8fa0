<?xml version="1.0" encoding="UTF-8"?>
<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="magic" packages="rules.kernel,rules.magic" default="true">
    <ksession name="magic-session" default="true"/>
  </kbase>
  <kbase name="skirmish" packages="rules.kernel,rules.skirmish">
    <ksession name="skirmish-session"/>
  </kbase>
</kmodule>
