# The name of each region's backbone, which lies in m1/REGION. Other regions may use any name.
eu: eu-regional.xml
jp: jp-regional-index.xml
us: us-regional.xml
