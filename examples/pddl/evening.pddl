; The van swaps two parcels.
(define (problem evening)
  (:domain courier)
  (:objects dover ely - town cake lamp - parcel)
  (:init
    (van-at dover) (at cake dover) (at lamp ely)
    (road dover ely) (= (distance dover ely) 4)
    (road ely dover) (= (distance ely dover) 4)
    (= (total-cost) 0))
  (:goal (and (at cake ely) (at lamp dover)))
  (:metric minimize (total-cost)))
