jdk:
  - openjdk17
before_install:
  # The build's plugins need Maven 3.6.3 or later.
  - sdk install maven 3.9.9
  - sdk use maven 3.9.9
install:
  - mvn -B -pl blur-filter -Dmaven.test.skip=true -Dspotless.check.skip=true -Dcheckstyle.skip=true install
