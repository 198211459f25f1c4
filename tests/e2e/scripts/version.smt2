(get-info :version)
(get-info :clause-nlsat-version)
