; A van delivers parcels along roads of different lengths.
(define (domain courier)
  (:requirements :strips :typing :action-costs)
  (:types town parcel)
  (:predicates
    (van-at ?t - town)
    (at ?p - parcel ?t - town)
    (loaded ?p - parcel)
    (road ?from ?to - town))
  (:functions (distance ?from ?to - town) (total-cost))

  ; Driving costs as much as the road is long.
  (:action drive
    :parameters (?from ?to - town)
    :precondition (and (van-at ?from) (road ?from ?to))
    :effect (and (van-at ?to) (not (van-at ?from)) (increase (total-cost) (distance ?from ?to))))

  (:action load
    :parameters (?p - parcel ?t - town)
    :precondition (and (van-at ?t) (at ?p ?t))
    :effect (and (loaded ?p) (not (at ?p ?t)) (increase (total-cost) 1)))

  (:action unload
    :parameters (?p - parcel ?t - town)
    :precondition (and (van-at ?t) (loaded ?p))
    :effect (and (at ?p ?t) (not (loaded ?p)) (increase (total-cost) 1))))
