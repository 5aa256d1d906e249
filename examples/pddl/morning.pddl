; The direct road to Crewe is longer than the way through Bath.
(define (problem morning)
  (:domain courier)
  (:objects ayr bath crewe - town book - parcel)
  (:init
    (van-at ayr) (at book ayr)
    (road ayr bath) (= (distance ayr bath) 2)
    (road bath crewe) (= (distance bath crewe) 3)
    (road ayr crewe) (= (distance ayr crewe) 9)
    (= (total-cost) 0))
  (:goal (at book crewe))
  (:metric minimize (total-cost)))
