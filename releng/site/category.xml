<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="triptych" label="Triptych"/>
  <feature id="org.triptych.ide">
    <category name="triptych"/>
  </feature>
</site>
