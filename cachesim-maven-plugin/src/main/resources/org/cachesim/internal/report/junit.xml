<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="cachesim" tests="{{verdict.lines.size}}" failures="{{verdict.failures.size}}" errors="0" time="0">
  <testsuite name="cachesim.{{name}}" tests="{{verdict.lines.size}}" failures="{{verdict.failures.size}}" errors="0" skipped="0" time="0">
{{#verdict.lines}}
    <testcase classname="cachesim.{{name}}" name="{{title}}" time="0">
{{#holds}}
      <system-out>{{message}}</system-out>
{{/holds}}
{{^holds}}
      <failure type="threshold" message="{{message}}">{{message}}</failure>
{{/holds}}
    </testcase>
{{/verdict.lines}}
  </testsuite>
</testsuites>
